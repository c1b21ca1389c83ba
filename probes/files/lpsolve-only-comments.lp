/* objective */

/* rows */
