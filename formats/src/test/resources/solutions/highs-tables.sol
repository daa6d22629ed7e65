Columns
    Index Status        Lower        Upper       Primal         Dual  Name
        0     BS            0           30            8            0  tea
        1     UB            0            4            4            3  mix(1,2)
        2     LB            0          inf            0           -7  jam
Rows
    Index Status        Lower        Upper       Primal         Dual  Name
        0     UB         -inf           12           12            6  pot
        1     BS            1          inf           12            0  cup

Model status: Optimal

Objective value: 84
