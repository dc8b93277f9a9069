import re
import sys

replace = re.compile(r"([aeiou])([st]+)").sub
sys.stdout.writelines(replace(lambda match: match[2] + match[1], line) for line in sys.stdin)
