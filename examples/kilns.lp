\ A pottery needs 70 pots. It fires them in its own two kilns, or buys them.
Minimize
 cost: 40 lit + 2 gas + 3 wood + 9 bought + 60 few + 100 many
Subject To
 orders: gas + wood + bought + 10 few + 25 many >= 70
 \ An indicator: the gas kiln fires nothing unless it is lit.
 cold: lit = 0 -> gas <= 0
Bounds
 gas <= 30
 25 <= wood <= 32
 few <= 1
 many <= 1
Binary
 lit
\ The wood kiln stays empty, or is full enough to reach its heat.
Semi-continuous
 wood
\ A neighbour sells part or all of a small lot or of a large one, but not of both.
SOS
 lots: S1:: few:1 many:2
End
