"""Tables as offices save them: CSV in any dialect, and XLSX."""
