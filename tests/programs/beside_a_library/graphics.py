raise SystemExit("The real library needs a display.")
