"""The process: settings, logs, connections, the Temporal worker and the embedded servers."""
