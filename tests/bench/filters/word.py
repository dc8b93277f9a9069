import sys

sys.stdout.writelines(line for line in sys.stdin if "there" in line.lower())
