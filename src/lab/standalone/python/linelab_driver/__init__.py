"""Runs a standalone Python program for linelab."""
