\ Four common mistakes. Hover each one, or ask for a quick fix.
Maximize
 profit: 45 chairs + 80 tables + 3 balance - 25 overtme
Subject To
 wood: 5 chairs + 20 tables <= 400
 labour: 10 chairs + 15 tables - overtime <= 450
 cash: balance + 2 chairs - rent_saw >= 0
Bounds
 \ Ten have been promised.
 10 <= chairs <= 60
 balance <= -2
 overtime <= 35
General
 chairs
 tables
 rent_saw
Binaries
 rent_saw
SOS
 either: S1:: chairs:1 tables:2
End
