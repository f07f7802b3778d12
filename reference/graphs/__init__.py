"""What the paper takes for granted."""
