//! Enums whose variants have the names used in JavaScript and in the page's address.

/// Declares a public enum with `ALL`, `name`, `Display` and `FromStr`. The string after `as` is
/// the argument that an error blames for an unknown name.
macro_rules! named_enum {
    (
        $(#[$attribute:meta])*
        pub enum $type:ident as $argument:literal {
            $($(#[$variant_attribute:meta])* $variant:ident = $name:literal,)+
        }
    ) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        $(#[$attribute])*
        #[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
        #[non_exhaustive]
        pub enum $type {
            $(
                $(#[$variant_attribute])*
                #[cfg_attr(feature = "bindings", serde(rename = $name))]
                $variant,
            )+
        }

        impl $type {
            /// Every variant. Later releases may add more.
            pub const ALL: &'static [Self] = &[$(Self::$variant),+];

            /// The name that `Display` writes and `FromStr` reads.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)+
                }
            }
        }

        impl std::fmt::Display for $type {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.pad(self.name())
            }
        }

        impl std::str::FromStr for $type {
            type Err = $crate::base::Error;

            fn from_str(name: &str) -> Result<Self, Self::Err> {
                match name {
                    $($name => Ok(Self::$variant),)+
                    _ => Err($crate::base::Error::argument(
                        $argument,
                        format!("one of {}", [$($name),+].join(", ")),
                        format!("\"{name}\""),
                    )),
                }
            }
        }

        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(self.name())
            }
        }
    };
}

pub(crate) use named_enum;
