/* lp_solve has a language of its own, which is recognised by its syntax. */
max: 45 chairs + 80 tables;

// Board feet in stock.
wood: 5 chairs + 20 tables <= 400;
labour: 10 chairs + 15 tables <= 450;
matching: chairs >= 2 tables;

chairs <= 60;

int chairs, tables;
