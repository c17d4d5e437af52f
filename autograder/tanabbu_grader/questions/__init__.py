"""What an assignment asks: the model, its files and their schema, the quiz bank, and statements."""
