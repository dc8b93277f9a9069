import re
import sys

replace = re.compile(r"([aeiou])([st]+)").sub
sys.stdout.writelines(replace(r"\2\1", line) for line in sys.stdin)
