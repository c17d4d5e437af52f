"""The forecasting methods of the course."""
