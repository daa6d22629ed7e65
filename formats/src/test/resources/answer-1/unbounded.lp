Maximize
 x + y
Subject To
 lead: 2 x - y = 1
End
