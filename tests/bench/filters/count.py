import re
import sys
from collections import Counter

counts = Counter()
while lines := sys.stdin.readlines(1 << 16):
    counts.update(re.findall("[a-z]+", "".join(lines)))
sys.stdout.writelines(f"{word} {counts[word]}\n" for word in sorted(counts))
