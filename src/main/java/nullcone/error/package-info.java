/** The two ways in which a command ends early: bad input and a run that breaks down. */
package nullcone.error;
