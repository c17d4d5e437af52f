"""What the Box-Jenkins methods share: differences, correlations, estimation and the search for a model."""
