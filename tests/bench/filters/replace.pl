while (<STDIN>) { s/([aeiou])([st]+)/$2$1/g; print }
