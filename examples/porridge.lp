\ The cheapest breakfast that is nourishing enough. Amounts are in units of 100 g.
Minimize
 price: 0.18 oats + 0.11 milk + 1.35 almonds + 0.6 berries
Subject To
 energy:  380 oats + 64 milk + 580 almonds + 50 berries >= 650
 protein: 13 oats + 3.4 milk + 21 almonds + 0.8 berries >= 27
 calcium: 52 oats + 120 milk + 270 almonds + 15 berries >= 420
 texture: milk - 3 oats <= 0
Bounds
 oats <= 0.9
 0.5 <= berries <= 2
End
