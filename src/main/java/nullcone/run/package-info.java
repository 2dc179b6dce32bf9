/** One run from its settings to its folder of results: the time loop and what it records. */
package nullcone.run;
