/** The neutrinos of hot matter: electron captures during a collapse, what they leave trapped, and leakage after bounce. */
package nullcone.neutrinos;
