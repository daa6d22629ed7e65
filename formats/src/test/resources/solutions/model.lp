Maximize
 gain: 3 tea + 15 mix(1,2) - jam
Subject To
 pot: 0.5 tea + 2 mix(1,2) + jam <= 12
 cup: tea + mix(1,2) >= 1
Bounds
 mix(1,2) <= 4
 tea <= 30
End
