package org.uwram.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIf;

/** Marks tests that run in four JVMs: at 512, 256 and 128 bits, and without the Vector API. */
@Tag("kernel")
@EnabledIf(value = "org.uwram.testing.Widths#cpuHasWidthNeeded", disabledReason = "the CPU has no vectors this wide")
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
public @interface Kernel {}
