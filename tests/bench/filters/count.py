import re
import sys
from collections import Counter

counts = Counter()
words = re.compile("[a-z]+").findall
for line in sys.stdin:
    counts.update(words(line))
sys.stdout.writelines(f"{word} {counts[word]}\n" for word in sorted(counts))
