"""The operations dashboard: pages rendered on the server, with no build step and no CDN."""
