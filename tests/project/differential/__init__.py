"""An independent implementation from the definitions, and random cases for the command."""
