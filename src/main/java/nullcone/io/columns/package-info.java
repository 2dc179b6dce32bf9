/** Text files of numbers in columns, and what their headers call the columns. */
package nullcone.io.columns;
