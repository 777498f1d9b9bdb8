"""What every process needs: settings, logs, connections and the embedded servers."""
