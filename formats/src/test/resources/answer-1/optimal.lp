Maximize
 gain: 2 x + 10/3 y + 1
Subject To
 wood: x + 2 y <= 4
 time: 3 x + y <= 6
End
