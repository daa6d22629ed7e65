\ENCODING=ISO-8859-1
\Problem name: picks

Minimize
 obj1: pick#0
      - 4.5e-9 v_{} + 5
Subject To
 c1#0: pick#0 + v_{} - Rgc1#0  = 1
 c2:   0 pick#0 >= 0
Bounds
 0 <= pick#0 <= 1
      v_{} Free
 0 <= Rgc1#0 <= 3
End
