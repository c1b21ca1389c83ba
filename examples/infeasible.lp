\ No diet meets all of these. Solve it to see which rows and bounds conflict.
Minimize
 cost: 2 oats + 3 milk + 9 beef
Subject To
 protein: 4 oats + 8 milk + 26 beef >= 120
 energy: 110 oats + 160 milk + 250 beef >= 900
 fat: 2 oats + 8 milk + 15 beef <= 60
 budget: 2 oats + 3 milk + 9 beef <= 50
Bounds
 oats <= 4
 milk <= 8
 beef <= 5
End
