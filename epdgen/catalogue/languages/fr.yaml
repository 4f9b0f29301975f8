format: 1
decimal_mark: ","
date_format: "{day} {month} {year}"
months: [janvier, février, mars, avril, mai, juin, juillet, août, septembre, octobre, novembre, décembre]
labels:
  "Quantity": "Quantité"
