format: 1
decimal_mark: "."
date_format: "{day} {month} {year}"
months: [January, February, March, April, May, June, July, August, September, October, November, December]
