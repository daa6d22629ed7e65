* A bakery's day: how many trays of each product earn the most?
* Flour and butter are in kilograms, the oven and the baker in hours.
NAME          BAKERY
OBJSENSE
    MAX
ROWS
 N  profit
 L  flour
 L  butter
 L  oven
 L  baker
 G  regulars
COLUMNS
    bread     profit    21             flour     6
    bread     butter    0.1            oven      0.7
    bread     baker     0.3            regulars  1
    rolls     profit    15.5           flour     3.5
    rolls     butter    0.4            oven      0.3
    rolls     baker     0.5            regulars  1
    brioche   profit    34             flour     3
    brioche   butter    1.8            oven      0.6
    brioche   baker     0.9
    cake      profit    26             flour     2
    cake      butter    1.5            oven      1.1
    cake      baker     0.8
RHS
    RHS       flour     110            butter    14
    RHS       oven      16             baker     13
    RHS       regulars  12
BOUNDS
 UP BOUND     cake      4
ENDATA
