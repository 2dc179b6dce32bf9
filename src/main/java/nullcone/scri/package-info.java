/** What a distant inertial observer measures: Bondi time, mass and news. */
package nullcone.scri;
