"""What the types that check punching share."""
