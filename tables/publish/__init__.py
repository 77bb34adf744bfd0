"""From tables to files: the page model, plots, CSV, HTML, PDF and the output folder."""
