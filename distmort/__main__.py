"""`python -m distmort` is the command line."""

from distmort.cli import main

if __name__ == "__main__":
    main()
