* Names with spaces, a blank name that continues a column, and a card number.
NAME          TWO KILNS
ROWS
 N  COST
 L  HEAT 1
 G  HEAT 2
COLUMNS
    LOAD A    COST               1.5   HEAT 1              1.           KILN0007
              HEAT 2             .25
    LOAD B    COST                -2   HEAT 1               1
RHS
              HEAT 1               8   HEAT 2               1
              COST                -4
RANGES
    RNG 1     HEAT 1               6
BOUNDS
 MI BND 1     LOAD B
 UP BND 1     LOAD B               5
ENDATA
