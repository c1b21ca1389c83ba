\ A workshop plans its week. Hover a variable, or press the play button above to solve.
Maximize
 profit: 45 chairs + 80 tables + 30 shelves - 25 overtime - 200 rent_saw
Subject To
 \ Board feet in stock.
 wood: 5 chairs + 20 tables + 4 shelves <= 400
 \ Hours of two carpenters.
 labour: 10 chairs + 15 tables + 5 shelves - overtime <= 450
 \ Shelves need the rented saw.
 saw: shelves - 40 rent_saw <= 0
 matching: chairs - 2 tables >= 0
Bounds
 \ Ten have been promised.
 10 <= chairs <= 60
 tables <= 20
 \ Agreed with the staff.
 overtime <= 35
General
 chairs
 tables
 shelves
Binaries
 rent_saw
End
