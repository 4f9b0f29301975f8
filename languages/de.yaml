# The names of this catalogue's datasets, model-translated. epdgen has all other German labels.
format: 1
labels:
  "Diesel, burnt in a machine": Diesel, in einer Baumaschine verbrannt
  "Electricity, European consumption mix": Strom, europäischer Verbrauchsmix
  "Lorry, 16-32 t, EURO 5, 50% load": Lkw, 16-32 t, EURO 5, 50 % Auslastung
