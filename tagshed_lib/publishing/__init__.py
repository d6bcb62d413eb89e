"""From chapters to a folder of pages: the whole book, or its chapters run on a user's data."""
