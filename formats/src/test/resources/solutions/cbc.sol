Optimal - objective value 84.00000000
      0 tea        8        0
      1 mix(1,2)   4        3
