Optimal - objective value 84.00000000
      0 pot       12        6
      1 cup       12        0
      0 tea        8        0
**    1 mix(1,2)   4        3
      2 jam        0       -7
