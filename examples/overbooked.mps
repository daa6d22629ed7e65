* The bakery has taken more orders than its oven can bake, so no plan is feasible.
NAME          OVERBOOKED
ROWS
 N  cost
 L  flour
 L  oven
 G  orders
COLUMNS
    bread     cost      9              flour     6
    bread     oven      0.7            orders    1
    rolls     cost      7              flour     3.5
    rolls     oven      0.3            orders    1
RHS
    RHS       flour     200            oven      16
    RHS       orders    35
BOUNDS
 UP BOUND     rolls     20
ENDATA
