/** Quick passes that skip text in which no match can start. They may let too much through, never too little. */
@NullMarked
package org.uwram.regex.filter;

import org.jspecify.annotations.NullMarked;
