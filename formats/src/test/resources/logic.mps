NAME
OBJSENSE
    MAX
ROWS
 N  gain
 L  shut
 L  room
 E  tied
 G  band
COLUMNS
 S1 one       'MARKER'                 'SOSORG'
    x         gain                 1   room                 1
    x         shut                 1   tied                 1
    y         gain                 2   room                 1
    y         shut                 1
    one       'MARKER'                 'SOSEND'
    z         gain                 3   room                 1
    z         tied                -2
    s         gain                -1   room                 1
    s         band                 1
    t         gain                -1   room                 1
    t         band                 1
    b         gain                 0
RHS
    RHS       room                12   shut                 2
    RHS       tied                 1   band                 3
RANGES
    RNG       band                 6
BOUNDS
 LO BND       s                    2
 SC BND       s                    7
 SI BND       t                 1e30
 LO BND       t                    2
 BV BND       b
SOS
 S2 SOS       two                  5
    two       z                  1.5
    x:-1
    y                             20
INDICATORS
 IF shut      b                    0
 IF tied      b                    1
 IF band      b                    1
ENDATA
