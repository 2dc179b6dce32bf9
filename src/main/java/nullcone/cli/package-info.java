/** The command line, with one thin class for each command. */
package nullcone.cli;
