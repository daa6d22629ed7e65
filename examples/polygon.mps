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
    x         height    1              a         -2
    x         b         -1             c         -1
    x         d         -1             e         1
    x         f         3              g         1
    y         height    4              a         1
    y         b         1              c         2
    y         d         5              e         1
    y         f         -1             g         -1
RHS
    RHS       a         1              b         2
    RHS       c         6              d         24
    RHS       e         18             f         38
    RHS       g         12
ENDATA
