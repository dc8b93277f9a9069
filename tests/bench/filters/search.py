import re
import sys

search = re.compile(r"\b(th|wh)[a-z]*e\b|\d{4}-\d\d", re.ASCII).search
sys.stdout.writelines(line for line in sys.stdin if search(line))
