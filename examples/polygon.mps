* Two variables, so that --plot can draw the feasible polygon and the path across it.
NAME          POLYGON
OBJSENSE
    MAX
ROWS
 N  height
 L  a
 L  b
 L  c
 L  d
 L  e
 L  f
 L  g
COLUMNS
    x         height    3              a         -3
    x         b         -1             c         -1
    x         d         1              e         1
    x         f         3              g         1
    y         height    2              a         1
    y         b         1              c         3
    y         d         5              e         1
    y         f         1              g         -2
RHS
    RHS       a         2              b         4
    RHS       c         18             d         46
    RHS       e         14             f         36
    RHS       g         5
ENDATA
